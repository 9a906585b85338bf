import { spawn } from 'node:child_process';
import { createHash, createHmac, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { freePort } from '../support/free-port.js';

const HOST = '127.0.0.1';
const START_MILLISECONDS = 120_000;

const INSTALL = {
  nginx: 'apt-get install nginx-light',
  python3: 'apt-get install python3',
  weed: 'micromamba create -p DIR -c conda-forge seaweedfs, and add DIR/bin to PATH',
};

const stops: (() => Promise<unknown>)[] = [];

export const stopServers = () => Promise.all(stops.splice(0).map((stop) => stop()));

/** Starts a program, and waits until `isReady` says so. */
async function start(program: keyof typeof INSTALL, args: string[], isReady: () => Promise<unknown>): Promise<void> {
  const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` };
  const child = spawn(program, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  let log = '';
  child.stderr.on('data', (data) => (log = (log + data).slice(-2000)));
  await once(child, 'spawn').catch(() => {
    throw new Error(`${program} was not found. To get it: ${INSTALL[program]}.`);
  });
  const exited = once(child, 'exit');
  stops.push(() => (child.kill('SIGKILL'), exited));
  for (const deadline = Date.now() + START_MILLISECONDS; !(await isReady().catch(() => false)); await pause(200)) {
    if (child.exitCode !== null || Date.now() > deadline) throw new Error(`${program} did not start.\n${log}`);
  }
}

async function freePorts(count: number): Promise<number[]> {
  const ports = new Set<number>();
  while (ports.size < count) ports.add(await freePort());
  return [...ports];
}

/** Serves `root` from two origins. Each folder of the second is set up in another way. */
export async function startNginx(folder: string, root: string) {
  const [own, other] = await freePorts(2);
  const cors = 'add_header Access-Control-Allow-Origin *;';
  const settings = {
    exposed: `${cors} add_header Access-Control-Expose-Headers "Content-Range, ETag";`,
    hidden: cors,
    whole: `${cors} max_ranges 0;`,
    cyrillic: `${cors} charset windows-1251;`,
    busy: 'add_header Access-Control-Allow-Origin * always; limit_req zone=busy;',
  };
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${folder};`);
  const locations = Object.entries(settings).map(([name, lines]) => `location /${name}/ { alias ${root}/; ${lines} }`);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid ${folder}/nginx.pid; error_log stderr; events {}
     http {
       access_log off; ${temporary.join(' ')}
       types { text/html html; text/javascript js; text/plain log; }
       gzip on; gzip_types text/plain; gzip_static on;
       limit_req_zone $server_port zone=busy:32k rate=5r/s; limit_req_status 429;
       server { listen ${HOST}:${own}; root ${root}; }
       server { listen ${HOST}:${other}; ${locations.join('\n')} }
     }`,
  );
  const origins = { own: `http://${HOST}:${own}`, other: `http://${HOST}:${other}` };
  await start('nginx', ['-e', 'stderr', '-p', folder, '-c', join(folder, 'nginx.conf')], () => fetch(origins.own));
  return origins;
}

export async function startPython(root: string): Promise<string> {
  const port = await freePort();
  const origin = `http://${HOST}:${port}`;
  await start('python3', ['-m', 'http.server', '--bind', HOST, '--directory', root, `${port}`], () => fetch(origin));
  return origin;
}

/** Starts an S3-compatible store with one bucket, and gives the function that signs links into that. */
export async function startSeaweed(folder: string) {
  const [accessKey, secretKey] = [randomBytes(8).toString('hex'), randomBytes(16).toString('hex')];
  const services = ['master', 'volume', 'filer', 's3'].flatMap((name) => [`${name}.port`, `${name}.port.grpc`]);
  const ports = await freePorts(services.length);
  const host = `${HOST}:${ports[services.indexOf('s3.port')]}`;

  /** AWS Signature Version 4, in the query. A link is good for one method. */
  function sign(method: string, key: string, seconds = 600): string {
    const path = `/logs${key && `/${key}`}`;
    const time = new Date().toISOString().replace(/[-:]|\.\d+/g, '');
    const scope = [time.slice(0, 8), 'us-east-1', 's3', 'aws4_request'];
    const query = new URLSearchParams({
      'X-Amz-Algorithm': 'AWS4-HMAC-SHA256',
      'X-Amz-Credential': [accessKey, ...scope].join('/'),
      'X-Amz-Date': time,
      'X-Amz-Expires': `${seconds}`,
      'X-Amz-SignedHeaders': 'host',
    });
    const request = [method, path, query, `host:${host}\n`, 'host', 'UNSIGNED-PAYLOAD'].join('\n');
    const text = ['AWS4-HMAC-SHA256', time, scope.join('/'), createHash('sha256').update(request).digest('hex')].join(
      '\n',
    );
    const signature = [...scope, text].reduce(
      (secret, part) => createHmac('sha256', secret).update(part).digest(),
      Buffer.from(`AWS4${secretKey}`),
    );
    return `http://${host}${path}?${query}&X-Amz-Signature=${signature.toString('hex')}`;
  }

  const data = join(folder, 'seaweed');
  mkdirSync(data);
  const identities = [{ name: 'test', credentials: [{ accessKey, secretKey }], actions: ['Admin', 'Read', 'Write'] }];
  writeFileSync(join(folder, 's3.json'), JSON.stringify({ identities }));
  const flags = {
    ...Object.fromEntries(services.map((name, index) => [name, ports[index]])),
    dir: data,
    ip: HOST,
    'ip.bind': HOST,
    'master.telemetry': false,
    'master.volumeSizeLimitMB': 64,
    'volume.max': 20,
    'filer.localSocket': join(folder, 'filer.sock'),
    s3: true,
    's3.ip.bind': HOST,
    's3.config': join(folder, 's3.json'),
    's3.localSocket': join(folder, 's3.sock'),
    's3.port.iceberg': 0,
  };
  async function canWrite() {
    await fetch(sign('PUT', ''), { method: 'PUT' });
    return (await fetch(sign('PUT', 'ready'), { method: 'PUT', body: 'x'.repeat(10_000) })).ok;
  }
  await start('weed', ['server', ...Object.entries(flags).map(([name, value]) => `-${name}=${value}`)], canWrite);
  return sign;
}
