import { testForms } from './marked-text.js';

testForms('shell', {
  'a here-document may stand in a substitution': "a=«\"$(»cat <<'B'\n«it's )»\nB\n«)\"» ⟦# d⟧",
  'a pattern in a test may hold a hash': '[[ $a =~ ^(#|b) ]] && c ⟦# d⟧',
  'a hash inside a word is no comment': 'echo a#b $# ${#c} ${d##*/} «\\#» ⟦# e⟧',
  'single quotes know no escapes': "echo «'a\\'» «$'b\\''» ⟦# d⟧",
  'substitutions hold quotes of their own': '«"a $(»b «")") `»c«`\n# d"» ⟦# e⟧',
  'an escaped quote opens nothing': "echo it«\\'»s ⟦# d⟧",
  'here-documents follow their line in order': "cat <<A <<-'B' ⟦# c⟧\n«it's\n A»\nA\n«$(»\n\tB\nd",
  'a here-string and a shift are no here-documents': 'cat <<<a; ((b <<c)); d=«$((»1 <<e«))»\nf ⟦# g⟧',
  'a case pattern does not end a substitution': '«"$(»case $a in b) c «"\'"»;; esac«)"» ⟦# d⟧',
  'an apostrophe in a default value is text': '«"»${a:-it\'s}«"» ⟦# d⟧',
  "a here-document's word may be a number or partly quoted": 'cat <<E"O"F\n«it\'s»\nEOF\ncat <<1\n«it\'s»\n1\na',
  'a comment in a substitution may hold a parenthesis': "«$(»a ⟦# it's )⟧\n«)» b",
});

testForms('powershell', {
  'block comments span lines': "⟦<# a\nit's #>⟧ b#c ⟦# d⟧",
  'the backtick escapes, and the backslash does not': "«\"a`\"b\\\"» «'c`'» «'it''s'» ⟦# d⟧",
  'here-strings end at the start of a line': '«@"\na "@ # b\n"@» + «@\'\n$(\n\'@» ⟦# d⟧',
  'subexpressions hold quotes of their own': '«"a $(»f («")"»)«) b"» ⟦# d⟧',
});

testForms('batch', {
  'a remark starts only where a command may': '⟦REM it\'s "a⟧\necho rem b &⟦rem c⟧\nremove\n⟦:: d⟧',
  'a silenced remark is a remark': '@⟦rem a⟧',
  'a string ends with its line and knows no backslash': 'cd «"c:\\"» a «"b»\nc «^"» d',
});

testForms('makefile', {
  'a backslash continues a comment': '⟦# a \\\nb⟧\nc:',
  'an escaped hash is no comment': "A = b«\\#»c it's ⟦# d⟧",
  'a recipe follows the shell': 'a:\n\techo «"# b"» c#d ⟦# e⟧',
  'a hash in a function is text': "A := $(shell echo '#') ⟦# d⟧",
  'a conditional may end in a comment': 'endif ⟦# d⟧',
});

testForms('dockerfile', {
  'a hash is a comment only at the start of a line': '⟦# a⟧\nRUN b # c',
  'a comment may interrupt an instruction': 'RUN a «"b \\»\n⟦# it\'s⟧\n«c"»\nUSER d',
  'a here-document is one string': "COPY <<A /b\n«# it's»\nA\n⟦# d⟧",
});
