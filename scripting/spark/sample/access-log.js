// An Apache access log in combined format, less the fields that the report has no use for.
import { choice, field, integer, ip, lines, literal, nonSpace, quoted, template, timestamp } from "thresh";

const time = timestamp("dd/MMM/yyyy:HH:mm:ss Z");
const size = choice(integer, literal("-").value(null));

export default lines(
  template`${{ client: ip }} ${nonSpace} ${nonSpace} [${{ time }}] ${{ request: quoted() }} ${{ status: integer }} ${{ size }} ${field}`,
);
