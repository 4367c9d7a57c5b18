import { randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { record } from '../base/data.js'

const POLL_MS = 50
const TAKEN: readonly unknown[] = ['ENOTEMPTY', 'EEXIST', 'EPERM']

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return record(error).code === 'EPERM'
  }
}

/** Removing the holder's own file, and then only an empty folder, cannot undo a newer holder's lock. */
function release(lock: string, holder: string): void {
  rmSync(join(lock, holder), { force: true })
  try {
    rmdirSync(lock)
  } catch {
    // The next worker has it already.
  }
}

function holderOf(lock: string): string | undefined {
  try {
    return readdirSync(lock)[0]
  } catch {
    return undefined
  }
}

/**
 * Runs `work` while no other process or thread holds the lock.
 * The lock is a folder with one file that names its holder, moved into place in one step.
 */
export async function withLock<T>(lock: string, work: () => Promise<T>): Promise<T> {
  const self = `${process.pid}-${randomUUID()}`
  const claim = `${lock}.${self}`
  mkdirSync(claim, { recursive: true })
  writeFileSync(join(claim, self), '')
  for (;;) {
    try {
      renameSync(claim, lock)
      break
    } catch (error) {
      if (!TAKEN.includes(record(error).code)) throw error
      const holder = holderOf(lock)
      if (holder !== undefined && !isAlive(Number.parseInt(holder, 10))) release(lock, holder)
      else await sleep(POLL_MS)
    }
  }
  try {
    return await work()
  } finally {
    release(lock, self)
  }
}
