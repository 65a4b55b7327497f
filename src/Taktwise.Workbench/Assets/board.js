// Passes the board's size, keys and drags to the server, which decides what they mean.
const keys = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Escape", "p", "P", "l", "L"];

export function attachBoard(board, server) {
  if (!board?.isConnected) return;
  const tell = (method, ...values) => server.invokeMethodAsync(method, ...values).catch(error => board.isConnected && console.error(error));

  new ResizeObserver(([{ contentRect }]) => board.isConnected && tell("Resize", Math.floor(contentRect.width), Math.floor(contentRect.height))).observe(board);

  board.addEventListener("keydown", async event => {
    if (!keys.includes(event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    await tell("Press", event.key, event.shiftKey);
    board.querySelector(".picked")?.scrollIntoView({ block: "nearest" });
  });

  // The card also holds the tasks that have no station.
  board.parentElement.onpointerdown = event => {
    if (event.button !== 0 || board.matches(".busy")) return;
    const block = event.target.closest("[data-task]");
    if (block) {
      tell("Pick", block.dataset.task);
      drag(board, block, event, tell);
    } else if (event.target.closest(".board svg")) {
      tell("Pick", null);
    }
  };
}

function drag(board, block, start, tell) {
  const task = block.dataset.task;
  const ghost = Object.assign(document.createElement("div"), { className: "ghost", textContent: (block.querySelector("title") ?? block).textContent });
  const ended = new AbortController();
  const on = (type, listener) => document.addEventListener(type, listener, { signal: ended.signal });
  let over = null;

  const hover = station => {
    over?.removeAttribute("data-over");
    (over = station)?.setAttribute("data-over", "");
  };
  const end = () => {
    ended.abort();
    ghost.remove();
    board.toggleAttribute("data-dragging", false);
    hover(null);
  };

  on("pointermove", ({ clientX: x, clientY: y }) => {
    if (!ghost.isConnected && Math.hypot(x - start.clientX, y - start.clientY) < 5) return;
    if (!ghost.isConnected) document.body.append(ghost);
    board.toggleAttribute("data-dragging", true);
    ghost.style.translate = `${x + 12}px ${y + 10}px`;
    const { top, bottom } = board.getBoundingClientRect();
    board.scrollBy(0, y < top + 20 ? -14 : y > bottom - 20 ? 14 : 0);
    hover(document.elementsFromPoint(x, y).map(element => element.closest(".board [data-position]")).find(Boolean));
  });
  on("pointerup", () => {
    if (over) tell("Drop", task, Number(over.dataset.position), over.dataset.side ?? null);
    end();
  });
  on("pointercancel", end);
  on("keydown", event => event.key === "Escape" && end());
}
