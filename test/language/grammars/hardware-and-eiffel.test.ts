import { testForms } from './marked-text.js';

testForms('vhdl', {
  "an attribute's tick opens no string": "if clk'event and q = «'1'» then",
  'block comments span lines': '⟦/* a\nb */⟧ c',
  'a qualified expression holds a character': "bit'(«'1'») & «'''» & «'\"'» & «'('» ⟦-- d⟧",
  'strings know doubled quotes and no backslash': '«"a""--\\"» & «x"FF"» ⟦-- d⟧',
  'a character may touch a keyword': "when«'0'»=> ⟦-- d⟧",
});

testForms('verilog', {
  'a sized number opens no string': "a = 8'hFF + 'b1 + '{0} + int'(b); ⟦// it's⟧",
  'an escaped name holds anything': '\\a"//b c ⟦/* d\n*/⟧ «"e\\"//"»',
  "a macro's quotes open no string": '`define A(b) `"b`" ⟦// d⟧',
});

testForms('eiffel', {
  'the percent sign escapes': "«\"a%\"--\\\"» + «'%''» + «'\"'» ⟦-- it's⟧",
  'a verbatim string spans lines': '«"[\n  a " -- b\n  ]"» ⟦-- d⟧',
  'a percent sign continues a string': '«"a%\n  %b"» ⟦-- d⟧',
  'an escaped percent sign continues nothing': '«"a%%»\nb',
});
