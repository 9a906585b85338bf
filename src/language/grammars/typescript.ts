import { createScriptLanguage } from '../rules/javascript/script-language.js';

export const typescript = /* @__PURE__ */ createScriptLanguage('typescript');

export default typescript;
