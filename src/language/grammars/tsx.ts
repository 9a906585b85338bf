import { createScriptLanguage } from '../rules/javascript/script-language.js';

export const tsx = /* @__PURE__ */ createScriptLanguage('tsx');

export default tsx;
