/*
 * Stands in for java.exe and javaw.exe under Wine. It writes its path and its arguments, one a line in UTF-8, to the
 * file that RECORD names, makes the files that Java's class archive options would make, and exits with EXIT_CODE.
 */
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

enum { LONGEST_LINE = 32768 };

static void write_line(FILE *file, const wchar_t *text) {
    static char utf8[LONGEST_LINE];
    WideCharToMultiByte(CP_UTF8, 0, text, -1, utf8, sizeof utf8, NULL, NULL);
    fprintf(file, "%s\n", utf8);
}

static const wchar_t *value_of(const wchar_t *option, int count, wchar_t **arguments) {
    for (int i = 1; i < count; i++) {
        if (wcsncmp(arguments[i], option, wcslen(option)) == 0) {
            return arguments[i] + wcslen(option);
        }
    }
    return NULL;
}

static int create(const wchar_t *path) {
    FILE *file = _wfopen(path, L"wb");
    return file == NULL || fclose(file) != 0;
}

int wmain(int count, wchar_t **arguments) {
    if (value_of(L"-XshowSettings", count, arguments)) {
        fprintf(stderr, "Property settings:\n    java.version = %s\n    java.version.date = 2025-04-15\n", getenv("SAYS"));
        fprintf(stderr, "    os.arch = amd64\n");
        return 0;
    }
    if (value_of(L"-Xshare:dump", count, arguments)) {
        const wchar_t *list = value_of(L"-XX:SharedClassListFile=", count, arguments);
        return GetFileAttributesW(list) == INVALID_FILE_ATTRIBUTES
                || create(value_of(L"-XX:SharedArchiveFile=", count, arguments));
    }
    const wchar_t *list = value_of(L"-XX:DumpLoadedClassList=", count, arguments);
    if (list != NULL && create(list)) {
        return 1;
    }
    static wchar_t self[LONGEST_LINE];
    GetModuleFileNameW(NULL, self, LONGEST_LINE);
    FILE *record = _wfopen(_wgetenv(L"RECORD"), L"wb");
    write_line(record, self);
    for (int i = 1; i < count; i++) {
        write_line(record, arguments[i]);
    }
    fclose(record);
    return getenv("EXIT_CODE") ? atoi(getenv("EXIT_CODE")) : 0;
}
