import { testForms } from './marked-text.js';

testForms('python', {
  'a walrus or a lambda in a field stands in brackets': '«f"{»(a := «\'}\'»)«} {»b != c«}"» ⟦# d⟧',
  'triple quotes span lines': '«"""a "" # b\n\\""" \'\'\'"""» ⟦# d⟧',
  'a backslash protects a quote even in a raw string': "«r'\\''» «Rb\"\\\\\"» ⟦# d⟧",
  'a backslash continues a string': "«'a\\\nb'» ⟦# d⟧",
  'an unclosed string ends with its line': "«'a»\nb",
  'fields hold code with the same quotes': '«f"{{a}} {»b[«"c"»]«!r:#>{»w«}} d"» ⟦# e⟧',
  'a field may hold a comment on a line of its own': '«f"""{»a ⟦# }⟧\n«}"""» b',
  'a named character is no field': '«f"\\N{EM DASH}"» «rf"\\{»a«}"» ⟦# d⟧',
  'a keyword before a quote is no prefix': 'if«"{"»or«"\\\\"»: ⟦# d⟧',
  'a line separator does not end a comment': '⟦# a\u2028"""⟧\nb',
});

testForms('perl', {
  'documentation is a comment': '⟦=head1 NAME\nit is my tool\n=cut⟧\na',
  'what follows the end mark is a comment': "__END__\n⟦it's\na⟧",
  'the last index is no comment': '$#a + $#{$b} + $#$c ⟦# d⟧',
  'punctuation variables open nothing': 'local ($", $\', $`, $/) = @_; ⟦# d⟧',
  'quoting operators take any delimiter': '«q{a{b}\'}» . «qq#"#» . «qw(\n#a)» ⟦# d⟧',
  'a slash divides after a value and matches elsewhere': "$a / $b / 2; split ‹/'/›, $c; $d =~ ‹/#/x›; $e // 1 ⟦# f⟧",
  'substitutions have two parts': "‹s/'/\"/g›; ‹s{#}{'}e›; ‹tr[a][']›; ‹y,a,',›; ⟦# d⟧",
  'the parts of a substitution may stand on two lines': "‹s{a}\n {'}x›; ⟦# d⟧",
  'keys and names are no operators': '$a{s} + $b->y(1) + { q => 1, y => 2 } + -s $c; sub m { } ⟦# d⟧',
  'here-documents follow their line in order': "f(<<A, <<~'B'); ⟦# c⟧\n«it's»\nA\n«  # b»\n  B\nd",
  'a shift is no here-document': '$a = 1 << $b; 1<<BITS; $c<<BITS; ⟦# d⟧\ne',
  'a here-document may follow a file handle': "print $out <<A;\n«it's»\nA\nb",
  'a prototype holds no variables': 'sub a($$;$) { } ⟦# d⟧',
  'the old package separator opens nothing': "&main'a; $main'b; ⟦# d⟧",
  'a pattern may follow a block': "grep { $_ } ‹/'/›; ⟦# d⟧",
});

testForms('ruby', {
  'an escaped character literal opens nothing': "a = «?\\\\» + «?\\'» ⟦# d⟧",
  'a quoted symbol or key is a string': 'f(:«"a#b"», «"c"»: 1) ⟦# d⟧',
  'an embedded document is a comment': "⟦=begin\nit's\n=end⟧\na",
  'interpolations hold code': '«"a #{»f { «"}"» }«} # b"» «\'#{\'» ⟦# d⟧',
  'percent literals take any delimiter': "a = «%w[b [c] ']» + «%q|#|» + «%(\")» + ‹%r{/'}i› ⟦# d⟧",
  'a percent sign after a value is the remainder': 'a % b; c%d; 1 %(2) ⟦# e⟧',
  'a slash divides after a value and matches elsewhere': 'a / b / c; d =~ ‹/\'›«#{»e«}»‹/›; puts ‹/"/› ⟦# f⟧',
  'here-documents follow their line in order': "f(<<~A, <<-'B') ⟦# c⟧\n«  it's»\n  A\n«#{»\n B\nd",
  'appending is no here-document': 'a << b; c<<D; class <<self ⟦# e⟧\nf',
  'character literals and globals open nothing': "[«?'», «?#», $', $\"]; a ? b : c ⟦# d⟧",
  'operators may be defined and named': 'def /(a) end; def `(b) end; inject(:/) ⟦# d⟧',
  "a string may follow a ternary's sign": 'a ?«"b"»:«\'c\'» ⟦# d⟧',
});

testForms('lua', {
  'a long comment ends at its own level': '⟦--[==[ a ]]\n]==]⟧ b ⟦--[ c⟧\nd',
  'a long string knows no escapes': '«[[a\\\n-- "]]» .. «[=[]]]=]» ⟦-- d⟧',
  'a string goes on after a backslash or \\z': '«"a\\z\n  b\\\nc"» ⟦-- d⟧',
});
