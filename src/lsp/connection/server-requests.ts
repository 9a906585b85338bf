import type { ConfigurationItem } from 'vscode-languageserver-protocol';
import type { Connection } from './connection.js';
import { isRecord, listOf, recordOf, textOf } from './untrusted.js';

/** The part of the settings that a section such as `python.analysis` names. */
export function settingsFor(settings: unknown, params: unknown): unknown[] {
  const own = (value: unknown, name: string) =>
    isRecord(value) && Object.hasOwn(value, name) ? value[name] : undefined;
  return listOf(recordOf(params).items).map((item) => {
    const section = textOf(recordOf<ConfigurationItem>(item).section);
    return (section ? (own(settings, section) ?? section.split('.').reduce(own, settings)) : settings) ?? null;
  });
}

/** Puts the work that a server reports into the connection's status. */
export function followProgress(connection: Connection): void {
  const titles = new Map<unknown, string>();
  connection.readyChanged.add(() => titles.clear());
  connection.onRequest('window/workDoneProgress/create', () => null);
  connection.onNotification('$/progress', (params) => {
    const { token, value } = recordOf(params);
    const { kind, title, percentage } = recordOf(value);
    if (kind === 'begin') titles.set(token, textOf(title).slice(0, 100));
    else if (kind === 'end') titles.delete(token);
    const share = titles.has(token) && typeof percentage === 'number' ? ` ${Math.round(percentage)}%` : '';
    connection.showProgress(`${titles.get(token) ?? [...titles.values()].at(-1) ?? ''}${share}` || undefined);
  });
}
