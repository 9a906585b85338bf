import { serveJson } from './json-server.js';
import { loadService } from './linked-service.js';

void loadService().then((service) => {
  const receive = serveJson(service, (message) => self.postMessage(message));
  self.onmessage = ({ data }: MessageEvent<string>) => receive(data);
  self.postMessage(!!service?.getLanguageService);
});
