function hasFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes("Files") ?? false;
}

/** Takes the first file of a drop anywhere on the page. Dragged text is left to the editor. */
export function acceptDrops(onFile: (file: File) => void): void {
  const { classList } = document.body;
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    classList.add("dropping");
  });
  addEventListener("dragleave", () => classList.remove("dropping"));
  const onDrop = (event: DragEvent): void => {
    classList.remove("dropping");
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    onFile(file);
  };
  // Captured, or the editor would insert the file's bytes as text.
  addEventListener("drop", onDrop, { capture: true });
}
