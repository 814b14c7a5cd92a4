// Gathers the files that a person drops or chooses, as { path, file }, and sends them.
import { ApiError, refusal, ROOT } from "../common/api.js";

const isHidden = (path) => path.split("/").some((name) => name.startsWith("."));

export const chosen = (files) =>
  [...files].map((file) => ({ path: file.webkitRelativePath || file.name, file })).filter(({ path }) => !isHidden(path));

/** Stops a little past `limit`, so that a whole disk dropped by mistake is refused at once. */
export async function dropped(transfer, limit) {
  const waiting = [...transfer.items].map((item) => item.webkitGetAsEntry?.()).filter(Boolean);
  if (waiting.length === 0) return chosen(transfer.files);
  const found = [];
  for (const entry of waiting) {
    if (found.length > limit) break;
    if (isHidden(entry.name)) continue;
    if (entry.isFile) {
      found.push({ path: entry.fullPath.slice(1), file: await new Promise(entry.file.bind(entry)) });
      continue;
    }
    // A reader gives a folder's entries a hundred at a time.
    const reader = entry.createReader();
    for (let some; (some = await new Promise(reader.readEntries.bind(reader))).length > 0; ) waiting.push(...some);
  }
  return found;
}

/** Unlike fetch, XMLHttpRequest tells how much has been sent. */
export function send(files, query, { onProgress, signal }) {
  const form = new FormData();
  for (const { path, file } of files) form.append("files", file, path);
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", `${ROOT}/replays?${new URLSearchParams(query)}`);
    request.responseType = "json";
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    request.onerror = () => reject(new ApiError(0, "offline", ""));
    request.onabort = () => reject(signal.reason);
    request.onload = () => {
      const { status, response } = request;
      if (status === 201) resolve(response);
      else reject(refusal(status, response));
    };
    signal.addEventListener("abort", () => request.abort());
    request.send(form);
  });
}
