import { Server } from '@hocuspocus/server';

const { HOST, PORT } = process.env;
new Server({ quiet: true }).httpServer.listen(Number(PORT), HOST, () => console.log('running'));
