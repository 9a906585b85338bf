import 'yaml-language-server/lib/esm/webworker/yamlServerMain.js';
