// A JSON-RPC client for tests and benchmarks, over any transport.

export interface Message {
  id?: number | string | null;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { code: number; message: string };
}

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface Diagnostic {
  range: Range;
  severity: number;
  code: string;
  message: string;
}

export interface Result {
  complete: boolean;
  title: string;
  summary: { status: string };
  data: { failures: number } | null;
  fits: { model: string }[];
  diagnostics: { code: string; message: string }[];
}

export interface ResultNotice {
  uri: string;
  version: number | null;
  result: Result;
}

export class RpcClient {
  /** Everything that the server has sent since `forget`. */
  readonly received: Message[] = [];
  private readonly watchers = new Set<(message: Message) => void>();
  private lastId = 0;

  constructor(private readonly write: (text: string) => void) {}

  /** For the transport to call. Requests from the server are granted. */
  accept(text: string): void {
    const message = JSON.parse(text) as Message;
    if (message.method !== undefined && message.id !== undefined) {
      this.send({ id: message.id, result: null });
    }
    this.received.push(message);
    for (const watcher of this.watchers) {
      watcher(message);
    }
  }

  forget(): void {
    this.received.length = 0;
  }

  send(message: Message): void {
    this.write(JSON.stringify({ jsonrpc: "2.0", ...message }));
  }

  notify(method: string, params?: unknown): void {
    this.send({ method, params });
  }

  /** The first message that matches, past or future. */
  message(matches: (message: Message) => boolean): Promise<Message> {
    const past = this.received.find(matches);
    if (past) {
      return Promise.resolve(past);
    }
    return new Promise((resolve) => {
      const watcher = (message: Message): void => {
        if (matches(message)) {
          this.watchers.delete(watcher);
          resolve(message);
        }
      };
      this.watchers.add(watcher);
    });
  }

  replyTo(id: Message["id"]): Promise<Message> {
    return this.message((message) => message.id === id && message.method === undefined);
  }

  /** The reply, be it a result or an error. */
  call(method: string, params?: unknown): Promise<Message> {
    const id = ++this.lastId;
    this.send({ id, method, params });
    return this.replyTo(id);
  }

  async request<T>(method: string, params?: unknown): Promise<T> {
    const { result, error } = await this.call(method, params);
    if (error) {
      throw new Error(`${error.code}: ${error.message}`);
    }
    return result as T;
  }

  /** The parameters of the first message of `method` that match. */
  async notice<T>(method: string, matches: (params: T) => boolean = () => true): Promise<T> {
    const found = await this.message((each) => each.method === method && matches(each.params as T));
    return found.params as T;
  }

  notices<T>(method: string): T[] {
    return this.received.filter((each) => each.method === method).map((each) => each.params as T);
  }

  /** The first complete result that counts this many failures. */
  resultWith(failures: number): Promise<ResultNotice> {
    return this.notice<ResultNotice>(
      "rpat/result",
      ({ result }) => result.complete && result.data?.failures === failures,
    );
  }
}
