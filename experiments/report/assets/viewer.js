// Two stacked pictures under one transform; the upper one is clipped at the wipe.
(() => {
  const $ = (id) => document.getElementById(id);
  const cases = JSON.parse($("cases").textContent);
  if (cases.length === 0) {
    $("viewer").hidden = $("viewer-link").hidden = true;
    return;
  }
  const stage = $("stage");
  const view = { scale: 1, x: 0, y: 0 };
  const layers = () => cases[$("case").selectedIndex].layers;

  function draw() {
    view.x = Math.min(0, Math.max(view.x, stage.clientWidth * (1 - view.scale)));
    view.y = Math.min(0, Math.max(view.y, stage.clientHeight * (1 - view.scale)));
    for (const side of ["left", "right"]) {
      const layer = layers()[$(side).selectedIndex];
      const showsError = $("errors").checked && layer.error;
      const image = $(`${side}-image`);
      const source = showsError ? layer.error : layer.image;
      if (image.getAttribute("src") !== source) image.src = source;
      image.style.transform = `translate(${view.x}px, ${view.y}px) scale(${view.scale})`;
      $(`${side}-caption`).textContent =
        [layer.name, showsError && "error", layer.score].filter(Boolean).join(", ");
    }
    stage.classList.toggle("zoomed", view.scale > 2);
    $("left-side").style.clipPath = `inset(0 ${100 - $("wipe").value}% 0 0)`;
    $("divider").style.left = `${$("wipe").value}%`;
    $("scale").hidden = !$("errors").checked;
  }

  function chooseCase() {
    const names = layers().map((layer) => layer.name);
    for (const [side, usual] of [["left", "input"], ["right", "rgif"]]) {
      const wanted = [$(side).value, usual].find((name) => names.includes(name));
      $(side).replaceChildren(...names.map((name) => new Option(name, name)));
      $(side).selectedIndex = Math.max(0, names.indexOf(wanted));
    }
    draw();
  }

  function zoomAbout(x, y) {
    const ratio = 2 ** $("zoom").value / view.scale;
    Object.assign(view, { scale: view.scale * ratio, x: x - (x - view.x) * ratio, y: y - (y - view.y) * ratio });
    draw();
  }

  stage.addEventListener("wheel", (event) => {
    event.preventDefault();
    const box = stage.getBoundingClientRect();
    $("zoom").value = Number($("zoom").value) - 0.3 * Math.sign(event.deltaY);
    zoomAbout(event.clientX - box.left, event.clientY - box.top);
  });
  stage.addEventListener("pointerdown", (down) => {
    const start = { x: down.clientX - view.x, y: down.clientY - view.y };
    stage.setPointerCapture(down.pointerId);
    stage.onpointermove = (move) => {
      if (down.target === $("divider")) {
        $("wipe").value = (100 * (move.clientX - stage.getBoundingClientRect().left)) / stage.clientWidth;
      } else {
        Object.assign(view, { x: move.clientX - start.x, y: move.clientY - start.y });
      }
      draw();
    };
  });
  stage.addEventListener("lostpointercapture", () => (stage.onpointermove = null));
  $("zoom").addEventListener("input", () => zoomAbout(stage.clientWidth / 2, stage.clientHeight / 2));
  $("case").addEventListener("change", chooseCase);
  for (const id of ["left", "right", "errors"]) $(id).addEventListener("change", draw);
  $("wipe").addEventListener("input", draw);
  $("case").append(...cases.map((item) => new Option(item.name)));
  chooseCase();
})();
