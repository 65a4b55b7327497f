// Passes the board's size, keys and drags to the server, which decides what they mean.
const keys = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Escape", "p", "P", "l", "L", "w", "W", "+", "-"];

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

  // The card also holds the tasks and people that have no station.
  board.parentElement.onpointerdown = event => {
    if (event.button !== 0 || board.matches(".busy")) return;
    const block = event.target.closest("[data-task], [data-worker]"), { task, worker } = block?.dataset ?? {};
    const station = over => over.closest("[data-position]")?.dataset ?? {};
    if (task !== undefined) {
      tell("Pick", task);
      drag(board, block, event, ".board [data-position]", over => tell("Drop", task, Number(over.dataset.position), over.dataset.side ?? null));
    } else if (worker !== undefined) {
      tell("PickPerson", worker);
      drag(board, block, event, ".board :is([data-worker], .join, [data-position]), .people-bench", over => {
        const { position, side } = station(over);
        tell("DropPerson", worker, position ? Number(position) : null, side ?? null, over.dataset.worker ?? null, over.matches(".join"));
      });
    } else if (event.target.closest(".board svg")) {
      tell("Pick", null);
    }
  };
}

function drag(board, block, start, targets, drop) {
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
    hover(document.elementsFromPoint(x, y).map(element => element.closest(targets)).find(Boolean));
  });
  on("pointerup", () => {
    if (over) drop(over);
    end();
  });
  on("pointercancel", end);
  on("keydown", event => event.key === "Escape" && end());
}
