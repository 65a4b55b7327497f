// The grid's rows: what the server last sent, with the commands that it has not yet answered played over it.
export class Rows {
  columns = [];
  cells = [];
  // What a grid shows beside each row, where that is more than its number.
  headings = [];
  #stored = [];
  #faults = [];
  #pending = [];
  #sent = 0;
  #server;

  constructor(server) {
    this.#server = server;
  }

  get busy() {
    return this.#pending.length > 0;
  }

  update({ commands, head, tail, rows, columns, faults, headings = [] }) {
    this.#stored = this.#stored.slice(0, head).concat(rows, this.#stored.slice(this.#stored.length - tail));
    this.#pending = this.#pending.filter(({ number }) => number > commands);
    this.columns = columns;
    this.headings = headings;
    this.#faults = faults;
    this.cells = this.#stored.slice();
    for (const { row, column, message, text } of this.#faults) {
      const at = this.#index(column), cells = this.#own(row);
      cells[at] = text ?? cells[at];
      cells.faults[at] ??= message;
    }
    this.#pending.forEach(command => this.#play(command));
  }

  // Sent at once and never queued here, so that an undo or a click elsewhere cannot overtake it.
  send(command) {
    this.#server.invokeMethodAsync("Take", command);
    this.#pending.push({ ...command, number: ++this.#sent });
    this.#play(command);
  }

  #index(key) {
    return this.columns.findIndex(column => column.key === key);
  }

  #own(row) {
    const old = this.cells[row] ?? this.columns.map(() => "");
    return (this.cells[row] = Object.assign(old.slice(), { faults: { ...old.faults } }));
  }

  #play({ kind, rows, columns, cells, to }) {
    if (kind === "insert") this.cells.splice(rows[0], 0, this.columns.map(() => ""));
    if (kind === "move") {
      const moved = this.cells.splice(rows[0], rows.length);
      this.cells = this.cells.slice(0, to).concat(moved, this.cells.slice(to));
    }
    if (kind === "delete") {
      const gone = new Set(rows);
      this.cells = this.cells.filter((_, row) => !gone.has(row));
    }
    if (kind !== "set") return;
    const indexes = columns.map(key => this.#index(key));
    rows.forEach((row, k) => {
      const own = this.#own(row);
      cells[k].forEach((text, c) => {
        own[indexes[c]] = text;
        delete own.faults[indexes[c]];
      });
    });
  }
}

// Cells on the clipboard, as spreadsheets write them: tabs between, and quotes round one that holds a tab or a line break.
export function readBlock(text) {
  const rows = [[]], cell = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))(\t|\n|$)/gy;
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").replace(/\n+$/, "").matchAll(cell)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/[\t\n]+/g, " ").toWellFormed());
    if (end === "") break;
    if (end === "\n") rows.push([]);
  }
  return rows;
}

export const writeBlock = rows => rows.map(row => row.map(text => (/[\t\n"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)).join("\t")).join("\n");
