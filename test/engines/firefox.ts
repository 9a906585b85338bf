import { playwright } from '@vitest/browser-playwright';
import { viewport, type Engine } from '../support/projects.js';
import { desktopCommands } from './desktop-commands.js';
import { findProgram } from './find-program.js';

const firefoxUserPrefs = {
  // No traffic of its own.
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.trr.mode': 5,
  'app.normandy.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  // A script may read the clipboard without a prompt.
  'dom.events.testing.asyncClipboard': true,
  'widget.gtk.overlay-scrollbars.enabled': false,
  // In the mode that Playwright asks for, the desktop's input method gets no keys.
  'focusmanager.testmode': false,
  // Alt, held for a click, does not open the menu bar.
  'ui.key.menuAccessKeyFocuses': false,
};

/** An ordinary Firefox, which Playwright drives over WebDriver BiDi. */
export function firefox(): Engine {
  const executablePath = findProgram(['firefox-esr', 'firefox'], 'firefox-esr');
  return {
    headless: false,
    commands: desktopCommands,
    instances: [{ browser: 'firefox' }],
    provider: playwright({
      launchOptions: { channel: 'moz-firefox', executablePath, firefoxUserPrefs },
      contextOptions: { viewport },
    }),
  };
}
