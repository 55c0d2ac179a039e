import { fireEvent, render, screen } from "@testing-library/preact";
import { expect, test, vi } from "vitest";
import { ErrorState, Facts, Field, Panel, Progress, quantity, Segmented } from ".";

test("a field's label and error belong to its control", () => {
  render(
    <Field label="Name" hint="Shown to visitors" error="Give a name">
      <input />
    </Field>,
  );
  const input = screen.getByLabelText("Name");
  expect(input.getAttribute("aria-invalid")).toBe("true");
  expect(input.getAttribute("aria-describedby")).toBe(screen.getByText("Give a name").id);
  expect(screen.queryByText("Shown to visitors")).toBeNull();
});

test("a segmented control reports the chosen value", () => {
  const onChange = vi.fn();
  const options = [
    { value: 1, label: "Blocks" },
    { value: 2, label: "Roofs" },
  ];
  render(<Segmented label="Detail" options={options} value={2} onChange={onChange} />);
  expect(screen.getByLabelText<HTMLInputElement>("Roofs").checked).toBe(true);
  fireEvent.click(screen.getByLabelText("Blocks"));
  expect(onChange).toHaveBeenCalledWith(1);
});

test("a panel takes the focus, closes on Escape and hands the focus back", () => {
  const opener = document.body.appendChild(document.createElement("button"));
  opener.focus();
  const onClose = vi.fn();
  const { unmount } = render(
    <Panel title="Building" onClose={onClose}>
      Facts
    </Panel>,
  );
  expect(document.activeElement).toBe(screen.getByRole("region", { name: "Building" }));
  fireEvent.keyDown(document, { key: "Escape" });
  expect(onClose).toHaveBeenCalledOnce();
  unmount();
  expect(document.activeElement).toBe(opener);
});

test.each([
  [0.426, "43"],
  [1.7, "100"],
  [undefined, null],
])("progress of %s is announced as %s", (fraction, announced) => {
  render(<Progress label="Reading" fraction={fraction} />);
  expect(screen.getByRole("progressbar").getAttribute("aria-valuenow")).toBe(announced);
});

test("an error state gives the cause and a way on", () => {
  const onRetry = vi.fn();
  render(<ErrorState title="Not loaded" error={new Error("The disk is full.")} onRetry={onRetry} />);
  expect(screen.getByRole("alert").textContent).toBe("The disk is full.");
  fireEvent.click(screen.getByText("Try again"));
  expect(onRetry).toHaveBeenCalledOnce();
});

test("markup in a fact stays text", () => {
  const { container } = render(<Facts facts={[["<b>name</b>", "<i>Town hall</i>"]]} />);
  expect(container.querySelector("b, i")).toBeNull();
  expect(container.textContent).toContain("<i>Town hall</i>");
});

test("numbers carry their unit, and zero has no sign", () => {
  expect(quantity(1204.46, "m²", 1)).toBe("1,204.5\u00a0m²");
  expect(quantity(-0.02, "m", 1)).toBe("0.0\u00a0m");
});
