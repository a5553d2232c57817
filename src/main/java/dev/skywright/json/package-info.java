/** Records to and from JSON text. One annotated record gives the reader, the writer, the schema and the editor's fields. */
@NullMarked
package dev.skywright.json;

import org.jspecify.annotations.NullMarked;
