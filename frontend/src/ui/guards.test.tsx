import { act, fireEvent, render, renderHook, screen } from "@testing-library/preact";
import { expect, test, vi } from "vitest";
import { changeQuery, ConfirmButton, forgetUnsaved, useAction, useQuery, useUnsaved } from ".";
import { ignoreDoublePresses } from "./doublePress";

ignoreDoublePresses(document);

function doubleClick(name: RegExp) {
  for (const detail of [1, 2]) fireEvent.click(screen.getByRole("button", { name }), { detail });
}

test("a double click does not get past a question", () => {
  const onConfirm = vi.fn();
  render(<ConfirmButton onConfirm={onConfirm} />);
  doubleClick(/Delete/);
  expect(onConfirm).not.toHaveBeenCalled();
  doubleClick(/Delete for good/);
  expect(onConfirm).toHaveBeenCalledOnce();
});

test("a control that repeats gets both clicks", () => {
  const onClick = vi.fn();
  render(
    <button data-repeats onClick={onClick}>
      Zoom
    </button>,
  );
  doubleClick(/Zoom/);
  expect(onClick).toHaveBeenCalledTimes(2);
});

test("an action does not begin again while it runs", async () => {
  const work = vi.fn(() => Promise.resolve());
  const { run } = renderHook(() => useAction()).result.current;
  await act(() => [work, work].forEach(run));
  expect(work).toHaveBeenCalledOnce();
});

test("unsaved work outlives its component, but not a sign-out", async () => {
  const open = () => renderHook(() => useUnsaved<string>("comment"));
  const first = open();
  await act(() => first.result.current[1]("Too tall"));
  first.unmount();
  expect(open().result.current[0]).toBe("Too tall");
  expect(sessionStorage.getItem("ridgeline.unsaved.comment")).toBe('"Too tall"');
  forgetUnsaved();
  expect(open().result.current[0]).toBeUndefined();
});

test("a step is what Back takes back", async () => {
  const { result } = renderHook(useQuery);
  const before = history.length;
  await act(() => changeQuery({ tab: "vote" }));
  await act(() => changeQuery({ tab: "vote" }));
  await act(() => changeQuery({ view: "text" }, "replace"));
  expect(result.current).toEqual({ tab: "vote", view: "text" });
  expect(history.length).toBe(before + 1);
});
