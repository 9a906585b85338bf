import { testForms } from './marked-text.js';

testForms('yaml', {
  'an explicit indentation lets a block start deeper': 'a: |2\n«    b\n  # c»\nd:',
  "a comment less deep than a block's text ends the block": 'a:\n  b: |\n«    c»\n  ⟦# d⟧\n  e:',
  'an apostrophe in a plain value opens nothing': "b: it's ⟦# d⟧",
  'a hash needs a space before it': 'a: b#c ⟦# d⟧',
  'quoted values span lines': "a: «'it''s\n  # b'»\nc: «\"\\\" #\"» ⟦# d⟧",
  'a block ends where its indentation does': "a: | ⟦# b⟧\n«  it's\n\n  # c»\nd: e ⟦# f⟧",
  "a block in a list item ends at the item's next key": "- a: >-\n«    b: 'c»\n  d: «'e'»",
  'a plain value goes on below, where a quote opens nothing': 'a: b\n  \'c\nd: «"e"»',
  'flow collections hold quoted and plain values': "a: [it's, «\"]\"», {b: «'c'»}] ⟦# d⟧",
  'a tag or an anchor may precede a block': 'a: !b &c |\n«  # d»\ne:',
  'a block under a bare dash ends at the next': "- |\n«  # a»\n- «'b'»",
  "a block's sign may stand on the line below its key": "a:\n  |\n«  # b»\nc: «'d'»",
});

testForms('toml', {
  'literal strings know no escapes': "a = «'c:\\'» ⟦# d⟧",
  'multi-line strings may end in quotes': 'a = «"""b\n# \\"""c"""""» ⟦# d⟧\ne = «\'\'\'\n\'f\'\'\'\'»',
  'quoted keys hold hashes': '["a#b"] ⟦# c⟧\n"d#" = [«"e"», ⟦# f⟧\n]',
});

testForms('properties', {
  'only a whole line is a comment': '⟦# a\n! b⟧\nc =« d # e»',
  'a continued line is no comment': 'a=«b\\\n# c\\\\»\n⟦# d⟧',
});

testForms('ini', {
  'a comment may follow a section, a value or a bare key': '⟦#a⟧\n[b] ⟦; c⟧\nd =« 1 »⟦; e⟧\nf =« 2 »⟦# g⟧\nh ⟦; i: j⟧',
  'a sign that touches the value is part of it': 'a =« b;c #fff»',
  'a sign in quotes or in a list is part of the value': 'a =« "b ; c" [, \\] ; #] »⟦; d⟧',
  'an apostrophe or a lone bracket hides nothing below': "a =« it's »⟦; it's⟧\nb =« [»\n⟦; c⟧",
  'a path that ends in a backslash does not take the next line': 'a=«c:\\b\\»\n⟦; d⟧',
});

testForms('log', {
  'a quote opens nothing past its line': 'said «"a"» and "b\nit\'s',
});
