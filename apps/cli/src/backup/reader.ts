import { createHash } from "node:crypto";
import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { errorCode, reason, StartupError } from "@joe-links/runtime";
import { checksumLine, END_OF_ROWS, FORMAT, type Manifest, SIGNATURE } from "./format.ts";

const LONGEST_LINE = 1_000_000;
const LAST_LINE = `${checksumLine(createHash("sha256").digest("hex"))}\n`.length;
const GZIP_MARK = 0x1f;

function damaged(detail: string): StartupError {
  return new StartupError(`The backup is damaged: ${detail}.`);
}

/** A browser or an archive tool may have unpacked the file already. */
async function* unpacked(source: Readable): AsyncGenerator<Buffer> {
  const chunks: AsyncIterableIterator<Buffer> = source[Symbol.asyncIterator]();
  const first = await chunks.next();
  if (first.done) return;
  async function* whole(): AsyncGenerator<Buffer> {
    yield first.value;
    yield* chunks;
  }
  try {
    yield* first.value[0] === GZIP_MARK ? pipeline(whole, createGunzip({ chunkSize: 65_536 }), () => {}) : whole();
  } catch (error) {
    throw errorCode(error)?.startsWith("Z_") ? damaged(reason(error)) : error;
  }
}

/** Reads a backup from front to back: `manifest`, then `rows` for each table, then `verify`. */
export class BackupReader {
  readonly #chunks: AsyncGenerator<Buffer>;
  readonly #hash = createHash("sha256");
  #buffer: Buffer = Buffer.alloc(0);

  constructor(source: Readable) {
    this.#chunks = unpacked(source);
  }

  async #tryToFill(): Promise<boolean> {
    const next = await this.#chunks.next();
    if (!next.done) this.#buffer = Buffer.concat([this.#buffer, next.value]);
    return !next.done;
  }

  async #fill(): Promise<void> {
    if (!(await this.#tryToFill())) throw damaged("it ends too early");
  }

  #take(length: number): Buffer {
    const taken = this.#buffer.subarray(0, length);
    this.#buffer = this.#buffer.subarray(length);
    this.#hash.update(taken);
    return taken;
  }

  async #line(): Promise<string> {
    while (!this.#buffer.includes("\n")) {
      if (this.#buffer.length > LONGEST_LINE) throw damaged("a line has no end");
      await this.#fill();
    }
    return this.#take(this.#buffer.indexOf("\n") + 1)
      .toString()
      .trimEnd();
  }

  async manifest(): Promise<Manifest> {
    while (this.#buffer.length < SIGNATURE.length && (await this.#tryToFill()));
    if (this.#take(SIGNATURE.length).toString() !== SIGNATURE)
      throw new StartupError("This is not a joe-links backup.");
    const format = Number(await this.#line());
    if (format > FORMAT) throw new StartupError(`The backup has format ${format}, which needs a newer joe-links.`);
    const line = await this.#line();
    try {
      const { migrations, tables, sequences, ...rest }: Manifest = JSON.parse(line);
      return { ...rest, migrations: [...migrations], tables: [...tables], sequences: { ...sequences } };
    } catch {
      throw damaged("its list of contents can't be read");
    }
  }

  async *rows(): AsyncGenerator<Buffer> {
    while (this.#buffer.length < END_OF_ROWS.length) await this.#fill();
    if (this.#buffer.toString("latin1", 0, END_OF_ROWS.length) !== END_OF_ROWS) {
      while (!this.#buffer.includes(`\n${END_OF_ROWS}`)) {
        // The end mark may lie across two chunks.
        if (this.#buffer.length > END_OF_ROWS.length) yield this.#take(this.#buffer.length - END_OF_ROWS.length);
        await this.#fill();
      }
      yield this.#take(this.#buffer.indexOf(`\n${END_OF_ROWS}`) + 1);
    }
    this.#take(END_OF_ROWS.length);
  }

  async verify(): Promise<void> {
    const expected = checksumLine(this.#hash.copy().digest("hex"));
    if ((await this.#line()) !== expected) throw damaged("its checksum doesn't match");
    if (this.#buffer.length > 0 || (await this.#tryToFill())) throw damaged("it goes on after its end");
  }

  /** Throws if the file is damaged, which explains a bad row better than the database's complaint does. */
  async checkRest(): Promise<void> {
    do this.#take(Math.max(0, this.#buffer.length - LAST_LINE));
    while (await this.#tryToFill());
    if (this.#buffer.length > 0) await this.verify();
  }
}
