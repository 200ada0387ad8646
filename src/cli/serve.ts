import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Refusal } from '../core/refusal.ts';
import { builtSite } from './folder.ts';
import { answerRequests } from './requests.ts';
import { readArguments } from './terminal.ts';

const HOST = '127.0.0.1';

/** The browser keeps saved work by address, so the usual port is always tried first. */
const USUAL_PORTS = [4780, 4781, 4782, 4783, 0];

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments({
    args,
    allowPositionals: true,
    options: { port: { type: 'string' }, 'no-open': { type: 'boolean' } },
  });
  if (positionals.length > 1) throw new Refusal('takes at most one folder of lessons', 'serve');
  const ports = values.port === undefined ? USUAL_PORTS : [readPort(values.port)];
  const server = createServer(answerRequests(builtSite(), positionals.at(0)));
  const url = `http://${HOST}:${await listen(server, ports)}/`;
  console.log(`Orderstar is at ${url} (Ctrl+C stops it)`);
  if (!values['no-open']) openBrowser(url);
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Refusal(`must be a whole number from 0 to 65535, not "${text}"`, '--port');
}

async function listen(server: Server, [port, ...others]: number[]): Promise<number> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (others.length > 0) return listen(server, others);
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'already in use' : `cannot be opened (${code})`;
    throw new Refusal(`${cause}: choose another with --port`, `port ${port}`);
  }
}

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

function openBrowser(url: string): void {
  spawn(OPENERS[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => console.log('Open that address in your browser.'))
    .unref();
}
