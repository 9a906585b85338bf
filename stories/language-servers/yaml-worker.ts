import 'yaml-language-server/lib/esm/webworker/yamlServerMain.js';

// The server reads its version from here.
Object.assign(globalThis, { process: { env: {} } });
