/** The tests that an engine cannot run, by a part of their name or path. */
const leftOut: [engines: string[], name: string, reason: string][] = [
  [['firefox', 'webkit'], 'AltGr+Q on a German layout types @', 'desktop.test.tsx has it, with a real layout'],
  [['firefox', 'webkit'], 'Ctrl on the key of Z undoes', 'desktop.test.tsx has it, with real layouts'],
  [['webkit'], "a button's commands copy and paste", 'WebKit opens its clipboard to a script only during a click'],
];

export function reasonToLeaveOut(engine: string, fullName: string): string | undefined {
  return leftOut.find(([engines, name]) => engines.includes(engine) && fullName.includes(name))?.[2];
}
