import { testForms } from './marked-text.js';

testForms('c cpp idl', {
  'block comments span lines and do not nest': '⟦/* a /* b\nc */⟧ d ⟦/**/⟧ e ⟦/*/ f */⟧ g',
  'a backslash continues a line comment': '⟦// a \\\nb⟧\nc',
  'a backslash continues a string': '«"a\\\nb"» ⟦// d⟧',
  'comment signs in a string are text': '«"/* \\" // \\\\"» ⟦// d⟧',
  'a quote in a character opens nothing': "«'\"'» «'\\''» «L'\\\\'» ⟦// d⟧",
  'an unclosed string ends with its line': '«"a»\nb',
  'an included path holds no comment': '#include «<a//b.h>» ⟦// d⟧',
  'an apostrophe in an error message opens nothing': "#error can't, won't ⟦// d⟧",
  "an operator does not swallow a comment's start": 'a =⟦/* b */⟧ c *⟦// d⟧',
});

testForms('c cpp', {
  'a digit separator opens no character': "n = 1'000'000 + 0xFF'FF; ⟦// it's⟧",
  'a raw string ends only at its own delimiter': '«u8R"x(a)" \\\n)x"» ⟦// d⟧',
  'a name that ends in R is no raw prefix': 'BAR«"("» ⟦// d⟧',
});

testForms('java', {
  'a text block spans lines and holds quotes': 's = «"""\n a "b" \\""" // c\n """»; ⟦// d⟧',
  'an empty comment is no documentation': '⟦/**/⟧ a ⟦/** b\n*/⟧ c',
  'characters hold quotes': "«'\"'» + «'\\''» + «\"\\\\\"» ⟦// d⟧",
});

testForms('csharp', {
  'a verbatim string knows doubled quotes and no backslash': '«@"a""\nc:\\"» ⟦// d⟧',
  'a verbatim string may start with a doubled quote': '«@"""a"""» ⟦// d⟧',
  'a raw string ends at as many quotes as opened it': '«""""a """\nb""""» ⟦// d⟧',
  'holes hold code, and strings of their own': '«$"a{{ {»f(«"}"»)«:N0} b"» ⟦// d⟧',
  'a verbatim interpolated string spans lines': '«$@"a\\\n{»b«}"""» ⟦// d⟧',
  "a region's name is prose": "#region it's\na ⟦// d⟧",
});

testForms('go', {
  'a raw string spans lines and knows no escapes': '«`a\\\n// b\\`» ⟦// d⟧',
  'runes hold quotes': "«'\"'», «'\\''», «'`'» ⟦/* a\nb */⟧",
});

testForms('rust', {
  "four slashes and an inner attribute's string hold anything": '⟦//// "⟧\n#![doc = «"]//"»] ⟦// d⟧',
  'block comments nest': '⟦/* a /* b */ c */⟧ d',
  'documentation comments nest': '⟦/** a /* b */\nc */⟧ d ⟦/*! /* */ */⟧ e',
  'a raw string ends at as many hashes as opened it': '«r##"a "# b"##» c «br"\\"» ⟦// d⟧',
  'a lifetime opens no character': "fn f<'a, 'b>(x: &'a str) { «'a'»; «'\\''»; «'\"'»; «b'\\\\'»; «'😀'» } ⟦// d⟧",
  'strings span lines': '«"a\n// \\" b"» ⟦// d⟧',
  'a raw identifier opens no string': 'r#type «"a"» ⟦// d⟧',
});

testForms('kotlin', {
  'block comments nest': '⟦/* a /* b */\nc */⟧ d',
  'a raw string knows no escapes and may end in a quote': '«"""a\\\n"b""""» ⟦// d⟧',
  'templates hold code with braces and strings': '«"a ${»f { «"}"» }«} \\${b}"» ⟦// d⟧',
  'a name in backticks is prose': 'fun `it\'s "ok`() ⟦// d⟧',
  'more dollars make a single one text': '«$$"""${a"""» ⟦// d⟧',
  'more dollars do so in a one-line string too': '«$$"${a"» ⟦// d⟧',
});

testForms('swift', {
  'block comments nest': '⟦/* a /* b */\nc */⟧ d',
  'interpolations hold code': '«"a \\(»f(«")"»)«) b"» ⟦// d⟧',
  'a multi-line string holds quotes': '«"""\na "b" // c\n"""» ⟦// d⟧',
  'a raw string ends at its hashes': '«#"a " \\"#» + «##"""\n"""#\n"""##» ⟦// d⟧',
  'regular expressions differ from division': 'let r = ‹/a"b/›; x = a / b / c; ‹#/a/"/#› ⟦// d⟧',
});
