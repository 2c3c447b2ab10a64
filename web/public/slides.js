// A slide deck may say that its slide is on show before the app is there to hear it.
addEventListener("message", ({ source, data }) => {
  if (source === parent && (data === "slide:start" || data === "slide:stop")) Reflect.set(window, "cleaveSlide", data);
});
