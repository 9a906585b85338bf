import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { cIndentation } from '../rules/brace-indentation.js';
import { cFamilyRules } from '../rules/c-family.js';
import { names } from '../rules/common-rules.js';

export const idl = /* @__PURE__ */ defineLanguage({
  ...identityOf('idl'),
  lineComment: '//',
  blockComment: ['/*', '*/'],
  indentation: cIndentation,
  rules: [
    ...cFamilyRules,
    { match: /@\w+/, kind: 'directive' },
    names({
      keyword: `abstract attribute bitfield bitmask bitset case component connector const consumes context custom
        default emits enum eventtype exception factory finder getraises home import in inout interface local manages
        mirrorport module multiple native oneway out port porttype primarykey private provides public publishes raises
        readonly setraises struct supports switch truncatable typedef typeid typeprefix union uses valuetype`,
      type: `any boolean char double fixed float int8 int16 int32 int64 long map Object octet sequence short string
        uint8 uint16 uint32 uint64 unsigned ValueBase void wchar wstring`,
      constant: 'TRUE FALSE',
    }),
  ],
});

export default idl;
