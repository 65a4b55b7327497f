// Dragging, clicking and zooming on the precedence diagram. The server draws it and decides what each gesture does.
export function attach(root, server) {
  if (!root) return;
  const canvas = () => root.querySelector(".diagram-canvas"), picture = () => canvas()?.querySelector("svg");
  const taskAt = ({ clientX, clientY }) => document.elementFromPoint(clientX, clientY)?.closest(".diagram-task");
  let zoom = 1, zoomedByHand = false, shown;

  // Keeps the point under the pointer, or the middle of the view, where it is.
  function zoomTo(next, { clientX, clientY } = {}) {
    const frame = canvas().getBoundingClientRect(), before = picture().getBoundingClientRect();
    const [x, y] = [clientX ?? frame.left + frame.width / 2, clientY ?? frame.top + frame.height / 2];
    root.style.setProperty("--zoom", (zoom = Math.max(0.1, Math.min(2.5, next))));
    const after = picture().getBoundingClientRect();
    canvas().scrollBy(after.left + ((x - before.left) * after.width) / before.width - x, after.top + ((y - before.top) * after.height) / before.height - y);
  }

  const fit = side => (canvas()[side === "width" ? "clientWidth" : "clientHeight"] - 4) / picture().viewBox.baseVal[side];

  function settle() {
    if (!picture()) return;
    if (!zoomedByHand) root.style.setProperty("--zoom", (zoom = Math.max(0.75, Math.min(1.1, fit("width")))));
    const selected = root.querySelector(".diagram-task.selected"), place = selected && `${selected.dataset.task} ${selected.getAttribute("transform")}`;
    if (place && place !== shown) {
      const box = selected.getBoundingClientRect(), frame = canvas().getBoundingClientRect();
      if (box.top < frame.top || box.bottom > frame.bottom || box.left < frame.left || box.right > frame.right) selected.scrollIntoView({ block: "center", inline: "center" });
    }
    shown = place;
  }

  root.addEventListener("pointerdown", down => {
    if (down.button !== 0 || !down.target.closest(".diagram-canvas") || down.offsetX > canvas().clientWidth && down.target === canvas()) return;
    const source = down.target.closest(".diagram-task"), arc = down.target.closest(".diagram-arc"), band = root.querySelector(".diagram-band"), drag = new AbortController();
    const inPicture = (x, y) => (point => `${point.x} ${point.y}`)(new DOMPoint(x, y).matrixTransform(picture().getScreenCTM().inverse()));
    let pointer = down, moved = false, target = null;

    // Runs on every frame, so that holding the pointer at an edge scrolls on.
    function follow() {
      if (drag.signal.aborted || !root.isConnected) return;
      const frame = canvas().getBoundingClientRect(), box = source.getBoundingClientRect(), push = (at, low, high) => (Math.max(0, at - high + 24) - Math.max(0, low + 24 - at)) / 2;
      canvas().scrollBy(push(pointer.clientX, frame.left, frame.right), push(pointer.clientY, frame.top, frame.bottom));
      band.setAttribute("d", `M${inPicture(box.left + box.width / 2, box.top + box.height / 2)}L${inPicture(pointer.clientX, pointer.clientY)}`);
      target?.removeAttribute("data-target");
      (target = taskAt(pointer))?.setAttribute("data-target", "");
      requestAnimationFrame(follow);
    }

    function end() {
      drag.abort();
      band.removeAttribute("d");
      target?.removeAttribute("data-target");
    }

    const on = (type, handle) => document.addEventListener(type, handle, { signal: drag.signal });
    on("pointermove", move => {
      if (moved && !source) canvas().scrollBy(pointer.clientX - move.clientX, pointer.clientY - move.clientY);
      pointer = move;
      if (moved || Math.hypot(move.clientX - down.clientX, move.clientY - down.clientY) < 5) return;
      moved = true;
      if (source) follow();
    });
    on("pointerup", up => {
      end();
      const onto = taskAt(up);
      if (source && onto && onto !== source) server.invokeMethodAsync("Draw", source.dataset.task, onto.dataset.task);
      else if (!moved && arc) server.invokeMethodAsync("Cut", arc.dataset.from, arc.dataset.to, up.shiftKey);
      else if (!moved) server.invokeMethodAsync("Select", source?.dataset.task ?? null);
    });
    on("pointercancel", end);
    on("keydown", ({ key }) => key === "Escape" && end());
  });

  root.addEventListener("click", ({ target }) => {
    const step = target.closest("[data-zoom]")?.dataset.zoom;
    if (!step) return;
    zoomedByHand = true;
    zoomTo(step === "fit" ? Math.min(1.1, fit("width"), fit("height")) : zoom * step);
  });
  root.addEventListener("wheel", event => {
    if (!event.ctrlKey || !event.target.closest(".diagram-canvas")) return;
    event.preventDefault();
    zoomedByHand = true;
    zoomTo(zoom * Math.exp(-event.deltaY / 500), event);
  }, { passive: false });

  new MutationObserver(settle).observe(root, { subtree: true, childList: true, attributeFilter: ["data-selected", "viewBox"] });
  new ResizeObserver(settle).observe(root);
  root.dataset.ready = "yes";
}
