// Reads a switch's port report: a block for each port, with details in any order or missing.
import { blocks, choice, field, gather, integer, ip, many, nonSpace, seq, template } from "thresh";

const state = choice("up", "down", "disabled");

const port = seq(
  template`Port ${{ port: nonSpace }} is ${{ state }}`,
  gather(
    template`Description: ${{ description: field }}`,
    template`Address ${{ address: ip }}/${{ prefix: integer }}`,
    template`VLANs: ${{ vlans: many(integer, { min: 1, separator: ", " }) }}`,
    template`${{ received: integer }} packets in, ${{ errors: integer }} errors`,
  ),
);

export default blocks(port, { startsWith: "Port ", skip: choice("edge-1#", "---") });
