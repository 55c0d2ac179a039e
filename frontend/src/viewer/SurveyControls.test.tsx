import { fireEvent, render, screen } from "@testing-library/preact";
import { expect, test, vi } from "vitest";
import { SurveyControls } from "./SurveyControls";

test("a city without points has a switch for its trees, whatever a link says of points", () => {
  const onChange = vi.fn();
  render(<SurveyControls hasPoints={false} view={{ points: "colour" }} onChange={onChange} />);

  fireEvent.click(screen.getByText("Hidden"));

  expect(onChange).toHaveBeenCalledWith({ trees: "off" });
  expect(screen.queryByText("Survey points")).toBeNull();
});
