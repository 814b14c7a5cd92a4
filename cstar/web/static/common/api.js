// The server's API. Paths are relative to /api/v1.
//   await api("/turns", { method: "POST", json: { text } })     the answer's JSON; `body` sends a file
//   await request(path, options)                                 the Response itself
//   catch (error) { show(explain(error)) }                       a sentence in the interface's language
//   const socket = keepOpen(path, { onMessage, onState })        JSON both ways; reconnects until socket.close()
import { has, t } from "./i18n.js";
import "./strings.js";

export const ROOT = "/api/v1";
const RETRY_MS = [250, 500, 1000, 2000, 3000];

/** `status` is 0, and `code` "offline", when the server did not answer. */
export class ApiError extends Error {
  constructor(status, code, message) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

/** From the JSON of a refusal. A proxy may answer with none. */
export const refusal = (status, body) =>
  new ApiError(status, status === 401 ? "unauthorised" : (body?.code ?? "failed"), body?.message ?? `HTTP ${status}`);

async function reaching(work) {
  try {
    return await work;
  } catch (error) {
    throw error.name === "AbortError" ? error : new ApiError(0, "offline", error.message);
  }
}

export async function request(path, { json, ...options } = {}) {
  if (json !== undefined) {
    options.body = JSON.stringify(json);
    options.headers = { "Content-Type": "application/json", ...options.headers };
  }
  const response = await reaching(fetch(ROOT + path, options));
  if (response.ok) return response;
  throw refusal(response.status, await response.json().catch(() => null));
}

export async function api(path, options) {
  const text = await reaching((await request(path, options)).text());
  return text ? JSON.parse(text) : null;
}

/** Takes anything with a `code` and a `message`. A page may register more "error.CODE" strings. */
export const explain = ({ code, message }) => (has(`error.${code}`) ? t(`error.${code}`) : message || t("error.failed"));

export const openSocket = (path) => new WebSocket(`${location.origin.replace(/^http/, "ws")}${ROOT}${path}`);

/** `onState` gets true at the first message of each connection, and false at each loss. */
export function keepOpen(path, { onMessage, onState = () => {} }) {
  let socket;
  let timer;
  let failures = 0;

  function connect() {
    let greeted = false;
    socket = openSocket(path);
    socket.onmessage = ({ data }) => {
      const message = JSON.parse(data);
      if (!greeted && message.kind !== "problem") {
        greeted = true;
        failures = 0;
        onState(true);
      }
      onMessage(message);
    };
    socket.onclose = () => {
      timer = setTimeout(connect, RETRY_MS[Math.min(failures++, RETRY_MS.length - 1)]);
      onState(false);
    };
  }

  connect();
  return {
    /** What is sent between two connections is lost. */
    send(message) {
      if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
    },
    close() {
      clearTimeout(timer);
      socket.onclose = socket.onmessage = null;
      socket.close();
    },
  };
}
