// Times moves on the workbench's board, from the key press to the frame that shows the moved task, saved.
// Open the Yamazumi screen of a balanced line and paste this into the browser's console. It leaves every task at its station.
(async () => {
  const board = document.querySelector(".board");
  const press = (key, shiftKey = false) => board.dispatchEvent(new KeyboardEvent("keydown", { key, shiftKey }));
  const station = () => JSON.stringify({ ...board.querySelector(".picked")?.parentElement.dataset });
  const pause = time => new Promise(done => setTimeout(done, time));
  const shown = from => new Promise(done => {
    const giveUp = performance.now() + 2000;
    const frame = () => requestAnimationFrame(() => (station() === from && performance.now() < giveUp ? frame() : setTimeout(done)));
    frame();
  });

  const times = [];
  for (let round = 0; round < 25; round++) {
    press("ArrowRight");
    await pause(300);
    for (const key of ["ArrowRight", "ArrowLeft"]) {
      const [from, start] = [station(), performance.now()];
      press(key, true);
      await shown(from);
      times.push(Math.round(performance.now() - start));
      await pause(200);
    }
  }

  const [first] = times;
  times.sort((a, b) => a - b);
  const result = { moves: times.length, first, median: times[times.length >> 1], percentile95: times[Math.floor(times.length * 0.95)], longest: times.at(-1) };
  console.table(result);
  return result;
})();
