import { addons } from 'storybook/manager-api';

addons.setConfig({
  // The workbench has no controls, and needs the room.
  layoutCustomisations: { showPanel: ({ storyId }, isShown) => isShown && !storyId?.startsWith('workbench') },
});
