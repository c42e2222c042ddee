package org.freshet.web.http;

/** Numbers in a path or a query. JAX-RS would answer a bad one with a bare 404. */
public final class Parameters {
    private Parameters() {}

    public static long whole(String name, String text, long least, long most) {
        String expected = "a whole number from " + least + (most == Long.MAX_VALUE ? " up" : " to " + most);
        try {
            long number = Long.parseLong(text);
            if (number < least || number > most) {
                throw Fields.wrong(name, expected, text);
            }
            return number;
        } catch (NumberFormatException e) {
            throw Fields.wrong(name, expected, text);
        }
    }
}
