import { addons } from 'storybook/manager-api';

/** These have no controls, and need the room. */
const wholePageStories = /^(workbench|themes-studio|themes-languages--gallery)/;

addons.setConfig({
  layoutCustomisations: { showPanel: ({ storyId }, isShown) => isShown && !wholePageStories.test(storyId ?? '') },
});
