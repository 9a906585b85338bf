import { createScriptLanguage } from '../rules/javascript/script-language.js';

export const javascript = /* @__PURE__ */ createScriptLanguage('javascript');

export default javascript;
