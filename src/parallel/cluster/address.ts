import { InputError } from '../../base/errors.js';

const USUAL_PORT = 6379;

/** Where a Redis server is. Nothing that it prints or throws holds the password. */
export class RedisAddress {
  readonly host: string;
  readonly port: number;
  readonly database: number;
  readonly usesTls: boolean;
  readonly #username: string;
  readonly #password: string;

  constructor(text: string) {
    const url = URL.canParse(text) ? new URL(text) : refuse('is not a URL');
    if (url.protocol !== 'redis:' && url.protocol !== 'rediss:') {
      refuse('must begin with redis:// or rediss://');
    }
    if (url.hostname === '') {
      refuse('names no host');
    }
    // An unescaped character in a password would move the rest of it into one of these.
    if (!/^(\/\d{0,9})?$/.test(url.pathname) || /[?#]/.test(text)) {
      refuse('may have only a database number after the host and port');
    }
    this.host = url.hostname.replace(/^\[(.*)\]$/, '$1');
    this.port = url.port === '' ? USUAL_PORT : Number(url.port);
    this.database = Number(url.pathname.slice(1));
    this.usesTls = url.protocol === 'rediss:';
    this.#username = unescaped(url.username);
    this.#password = unescaped(url.password);
  }

  get credentials(): { username?: string; password?: string } {
    return { username: this.#username || undefined, password: this.#password || undefined };
  }

  toString(): string {
    return `${this.host.includes(':') ? `[${this.host}]` : this.host}:${this.port}`;
  }

  /** What went wrong, fit to print. A server may quote a command that it refuses, even AUTH. */
  describe(error: unknown): string {
    const { message, code } = error as NodeJS.ErrnoException;
    const text = (message || code || String(error)).replace(/,? with args beginning with.*/s, '');
    return this.#password === '' ? text : text.replaceAll(this.#password, '***');
  }
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return refuse('has a "%" that begins no escape');
  }
}

function refuse(fault: string): never {
  throw new InputError({
    message: `the address of Redis ${fault}`,
    hint: 'write redis://[user:password@]host[:port][/database], and percent-encode / ? # % in a password',
  });
}
