// JSON-RPC over a WebSocket, for the live page.

interface Incoming {
  id?: number;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { message: string };
}

export interface SocketListener {
  opened(): void;
  closed(): void;
  notified(method: string, params: unknown): void;
}

const retryMilliseconds = 2000;

/** Connects, and connects again whenever the connection is lost. */
export class RpcSocket {
  private socket: WebSocket;
  private lastId = 0;
  private readonly waiting = new Map<number, (reply: Incoming) => void>();

  constructor(
    private readonly address: string,
    private readonly listener: SocketListener,
  ) {
    this.socket = this.connect();
  }

  async request<T>(method: string, params: object): Promise<T> {
    const id = ++this.lastId;
    const reply = await new Promise<Incoming>((resolve) => {
      this.waiting.set(id, resolve);
      this.socket.send(JSON.stringify({ jsonrpc: "2.0", id, method, params }));
    });

    if (reply.error) {
      throw new Error(reply.error.message);
    }
    return reply.result as T;
  }

  private connect(): WebSocket {
    const socket = new WebSocket(this.address);
    socket.onopen = () => {
      this.listener.opened();
    };
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      this.receive(JSON.parse(data) as Incoming);
    };
    socket.onclose = () => {
      this.waiting.clear();
      this.listener.closed();
      setTimeout(() => {
        this.socket = this.connect();
      }, retryMilliseconds);
    };
    return socket;
  }

  private receive(message: Incoming): void {
    if (message.method !== undefined) {
      this.listener.notified(message.method, message.params);
    } else if (message.id !== undefined) {
      this.waiting.get(message.id)?.(message);
      this.waiting.delete(message.id);
    }
  }
}
