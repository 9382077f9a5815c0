// The page does not hold the workspace's path, since it may be mailed.
function workspaceAt({ protocol, host, pathname }) {
  const path = protocol === "file:" ? (host && `//${host}`) + decodeURIComponent(pathname) : "";
  return path.match(/^(?:\/(?=\w:))?(.+)\/(?:reports|\.reports\/\w+)\/index\.html$/)?.[1];
}
const workspace = workspaceAt(location);

// As shell.py has it.
function quoted(word) {
  const isWindows = navigator.platform.startsWith("Win");
  if (/^[\w+=:.\/-]+$/.test(word)) return word;
  if (!(isWindows ? /["`\u201c-\u201e]|\$[^\\\/]/ : /["`$\\!]/).test(word)) return `"${word}"`;
  return `'${isWindows ? word.replace(/['\u2018-\u201b]/g, "$&$&") : word.replaceAll("'", `'"'"'`)}'`;
}

const explaining = words => ["ercot-das", "explain", "--workspace", workspace || "DIR", ...words].map(quoted).join(" ");

for (const code of document.querySelectorAll("code[data-words]")) {
  code.textContent = explaining(JSON.parse(code.dataset.words).slice(4));
}
