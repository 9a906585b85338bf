import { testForms } from './marked-text.js';

testForms('sql plsql tsql', {
  'a backslash does not escape a quote': "x := «'c:\\'»; ⟦-- d⟧",
  'a doubled quote does not end a string': "«'it''s\n-- a'», «''», «''''», «N'b'» ⟦-- d⟧",
  'a quoted name holds no string': '"it\'s -- a" ⟦/* b\n\' */⟧ c',
});

testForms('sql', {
  'dollar quotes end at their own tag': "SELECT «$a$it's $$\n$a$», $1 ⟦-- d⟧",
  "a function's body is code": "AS «$$»\nSELECT «'a'» ⟦-- b⟧\n«$$»; ⟦-- d⟧",
  'an escape string knows the backslash': "«E'it\\'s'» ⟦-- d⟧",
  'a name in backticks holds no string': "`it's` ⟦-- d⟧",
});

testForms('plsql', {
  'alternative quotes hold apostrophes': "x := «q'[it's]'»; ⟦-- d⟧",
  'alternative quotes take any delimiter': "«Q'!a'\nb!'» || «nq'<'>'» ⟦-- d⟧",
  'a remark is a comment, and a prompt is prose': "⟦REM it's⟧\nPROMPT it's\na",
});

testForms('tsql', {
  'block comments nest': '⟦/* a /* b */\nc */⟧ d',
  'a name in brackets holds no string': "[it's]] -- a] #b ⟦-- d⟧",
});
