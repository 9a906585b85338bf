import { createScriptLanguage } from '../rules/javascript/script-language.js';

export const jsx = /* @__PURE__ */ createScriptLanguage('jsx');

export default jsx;
