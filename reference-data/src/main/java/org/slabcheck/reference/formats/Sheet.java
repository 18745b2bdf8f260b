package org.slabcheck.reference.formats;

import java.util.List;

/** The columns of a file, all of one length, and a sentence for each part of it that was left out. */
public record Sheet(List<Column> columns, List<String> notes) {}
