// An npm registry on loopback for some invented packages. It is a process of its own, since the suites block while a manager runs.
import { execFileSync, fork } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { fileURLToPath } from 'node:url';
import { scratchDir, writeTree } from './tree.mjs';

/** Each package is its files, with an object for package.json. Returns the registry's address. */
export async function serve(packages) {
  const child = fork(fileURLToPath(import.meta.url));
  child.send(packages);
  const [address] = await once(child, 'message');
  return address;
}

function pack(files) {
  const dir = scratchDir();
  writeTree(`${dir}/package`, { files });
  execFileSync('tar', ['-czf', 'package.tgz', 'package'], { cwd: dir });
  return fs.readFileSync(`${dir}/package.tgz`);
}

async function listen(packages) {
  const bodies = new Map();
  const server = http.createServer((request, response) => {
    const body = bodies.get(decodeURIComponent(request.url));
    response.writeHead(body ? 200 : 404, { 'content-type': Buffer.isBuffer(body) ? 'application/octet-stream' : 'application/json' });
    response.end(Buffer.isBuffer(body) ? body : JSON.stringify(body ?? {}));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${server.address().port}`;
  for (const files of packages) {
    const { name, version } = files['package.json'];
    const [tarball, file] = [pack(files), `/${name}/-/${name.replace(/.*\//, '')}-${version}.tgz`];
    const hash = (algorithm, encoding) => createHash(algorithm).update(tarball).digest(encoding);
    const known = bodies.get(`/${name}`) ?? { name, versions: {}, time: {} };
    known.versions[version] = { ...files['package.json'], dist: { tarball: address + file, shasum: hash('sha1', 'hex'), integrity: `sha512-${hash('sha512', 'base64')}` } };
    // Some managers refuse a release that is too young.
    known.time[version] = '2020-01-01T00:00:00.000Z';
    bodies.set(file, tarball).set(`/${name}`, { ...known, 'dist-tags': { latest: version } });
  }
  process.send(address);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) process.once('message', listen).on('disconnect', () => process.exit());
