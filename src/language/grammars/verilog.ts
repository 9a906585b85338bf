import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { lineString, names, number, operator, quoted, slashComments } from '../rules/common-rules.js';

export const verilog = /* @__PURE__ */ defineLanguage({
  ...identityOf('verilog'),
  lineComment: '//',
  blockComment: ['/*', '*/'],
  quotes: '"',
  wordCharacters: '$',
  folding: ['indentation', 'comments'],
  indentation: {
    increase: /\b(?:begin|fork|generate)(?:\s*:\s*\w+)?\s*$|^\s*(?:module|case[xz]?|function|task)\b/,
    decrease: /^\s*(?:end(?:module|case|function|task|generate)?|join(?:_any|_none)?)\b/,
  },
  rules: [
    ...slashComments,
    quoted('"""'),
    lineString('"'),
    { match: /\\\S+/ },
    { match: /`(?:\w+|\\`"|["`])/, kind: 'directive' },
    { match: /\$[\w$]+/, kind: 'function' },
    { match: /(?:\d[\d_]* ?)?'[sS]?[bodhBODH] ?[\da-fA-FxXzZ?_]+|'[01xXzZ]\b/, kind: 'number' },
    names(
      {
        keyword: `alias always always_comb always_ff always_latch and assert assign assume automatic before begin bind bins
        break buf bufif0 bufif1 case casex casez cell checker class clocking cmos config const constraint continue
        cover covergroup coverpoint cross deassign default defparam design disable dist do edge else end endcase
        endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface endmodule endpackage
        endprimitive endprogram endproperty endsequence endspecify endtable endtask enum export extends extern final
        for force foreach forever fork function generate if iff implements import initial inout input inside instance
        interface join join_any join_none let liblist library local localparam macromodule modport module nand negedge
        new nmos nor not notif0 notif1 or output package packed parameter pmos posedge primitive priority program
        property protected pulldown pullup pure rand randc randcase ref release repeat return sequence solve specify
        specparam static struct super table task this timeprecision timeunit tran tranif0 tranif1 type typedef union
        unique virtual wait while with xnor xor`,
        type: `bit byte chandle event genvar int integer logic longint real realtime reg shortint shortreal signed string
        supply0 supply1 time tri tri0 tri1 triand trior trireg unsigned uwire var void wand wire wor`,
        constant: 'null',
      },
      'plain',
      /[A-Za-z_][\w$]*/,
    ),
    number,
    operator,
  ],
});

export default verilog;
