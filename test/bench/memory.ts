import type { CDPSession, Page } from '@playwright/test';

interface Usage {
  usedSize: number;
  /** Typed arrays, and the text of scripts. */
  backingStorageSize?: number;
  /** The document's nodes. */
  embedderHeapUsedSize?: number;
}

const megabytes = ({ usedSize, backingStorageSize = 0, embedderHeapUsedSize = 0 }: Usage) =>
  (usedSize + backingStorageSize + embedderHeapUsedSize) / 1e6;

async function inWorker(session: CDPSession, targetId: string): Promise<number> {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
  let id = 0;
  const send = (method: string) =>
    new Promise((resolve, reject) => {
      const own = ++id;
      session.on('Target.receivedMessageFromTarget', (event) => {
        const reply = JSON.parse(event.message);
        if (event.sessionId !== sessionId || reply.id !== own) return;
        if (reply.error) reject(new Error(`${method}: ${reply.error.message}`));
        else resolve(reply.result);
      });
      const message = JSON.stringify({ id: own, method });
      session.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
  await send('HeapProfiler.collectGarbage');
  const usage = (await send('Runtime.getHeapUsage')) as Usage;
  await session.send('Target.detachFromTarget', { sessionId });
  return megabytes(usage);
}

/** The megabytes that the page and its workers hold after collecting their garbage. */
export async function memoryOf(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  const own = megabytes(await session.send('Runtime.getHeapUsage'));
  let workers = 0;
  for (const { type, targetId } of (await session.send('Target.getTargets')).targetInfos)
    if (type === 'worker') workers += await inWorker(session, targetId);
  await session.detach();
  return { own, workers };
}
