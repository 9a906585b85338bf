type LeftOut = [engines: string[], name: string, reason: string];

/** The tests that an engine cannot run, by a part of their name. */
const leftOut: LeftOut[] = [
  [['firefox', 'webkit'], 'AltGr+Q on a German layout types @', 'desktop.test.tsx has it, with a real layout'],
  [['firefox', 'webkit'], 'Ctrl on the key of Z undoes', 'desktop.test.tsx has it, with real layouts'],
  [['webkit'], "a button's commands copy and paste", 'desktop.test.tsx has it, with a real click'],
  [['webkit'], 'Ctrl+Shift+U gives', 'GTK keeps this key, to enter a character by its number'],
  [['firefox', 'webkit'], 'printing gives all the lines', 'the driver cannot emulate print media'],
  [['webkit'], 'a scrollbar that comes with a long line', "GTK's scrollbars lie over the text, and take no room"],
  ...[
    'after saves over the open file',
    'a save in another encoding and line break',
    'a save that fails or is cancelled',
    'what another program wrote is not replaced',
    'a large file that is removed',
    'choosing the open file itself in the dialog',
    'refused before the dialog could empty a file',
    'too large to copy before the dialog opens',
    'a changed File is chosen again',
    'a failed save that is reported',
    'a new document asks once',
    'saves the edits of a log that has grown',
    'the edits of a log that was rotated',
    'text that the encoding lacks is saved as UTF-8',
    'the user chooses what happens to a log that was cut short',
  ].map((name): LeftOut => [['webkit'], name, 'WebKitGTK has no file handles']),
];

export function reasonToLeaveOut(engine: string, fullName: string): string | undefined {
  return leftOut.find(([engines, name]) => engines.includes(engine) && fullName.includes(name))?.[2];
}
