package org.slabcheck.reference.formats;

import com.fasterxml.jackson.core.io.NumberInput;

/** Scans one plain decimal without allocating. Each scan overwrites the fields. */
final class Decimal {
    double value;
    int significant;
    /** The power of ten of the last digit. */
    int place;

    boolean hasPoint;

    /** Takes a number as {@link Decimals#read} spells it. */
    Decimal of(String spelled) {
        if (scan(spelled.toCharArray(), 0, spelled.length()) < spelled.length()) {
            value = Double.parseDouble(spelled);
            significant = 0;
            place = Integer.MAX_VALUE;
        }
        return this;
    }

    /** Returns where the number ends, or −1 if none starts here. Fortran's D becomes E in {@code text}. */
    int scan(char[] text, int start, int end) {
        int i = start < end && (text[start] == '-' || text[start] == '+') ? start + 1 : start;
        int first = i;
        int point = -1;
        int leading = -1;
        for (; i < end; i++) {
            char c = text[i];
            if (c == '.' && point < 0) {
                point = i;
            } else if (c < '0' || c > '9') {
                break;
            } else if (leading < 0 && c != '0') {
                leading = i;
            }
        }
        hasPoint = point >= 0;
        if (i - first == (hasPoint ? 1 : 0)) {
            return -1;
        }
        significant = leading < 0 ? 0 : i - leading - (point > leading ? 1 : 0);
        place = hasPoint ? point + 1 - i : 0;
        if (i < end && (text[i] == 'e' || text[i] == 'E' || text[i] == 'D')) {
            int letter = i++;
            int sign = i < end && text[i] == '-' ? -1 : 1;
            i += i < end && (text[i] == '-' || text[i] == '+') ? 1 : 0;
            int exponent = 0;
            int digits = 0;
            for (; i < end && text[i] >= '0' && text[i] <= '9'; i++, digits++) {
                exponent = 10 * exponent + text[i] - '0';
            }
            if (digits == 0 || digits > 6) {
                return -1;
            }
            place += sign * exponent;
            text[letter] = text[letter] == 'D' ? 'E' : text[letter];
        }
        value = NumberInput.parseDouble(text, start, i - start, true);
        return i;
    }
}
