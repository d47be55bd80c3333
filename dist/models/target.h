/* Read ahead of every file. It expands to names and values that describe the target under that file's own flags. */
__reprove_target
"charBits" __CHAR_BIT__
"short" __SIZEOF_SHORT__
"int" __SIZEOF_INT__
"long" __SIZEOF_LONG__
"longLong" __SIZEOF_LONG_LONG__
"pointer" __SIZEOF_POINTER__
"double" __SIZEOF_DOUBLE__
"longDouble" __SIZEOF_LONG_DOUBLE__
"longDoubleDigits" __LDBL_MANT_DIG__
"sizeType" __SIZE_TYPE__
"differenceType" __PTRDIFF_TYPE__
"wideType" __WCHAR_TYPE__
"biggestAlignment" __BIGGEST_ALIGNMENT__
"byteOrder" __BYTE_ORDER__
"standard" __STDC_VERSION__
"smallestEnum" __ARM_SIZEOF_MINIMAL_ENUM
"unsignedChar" __CHAR_UNSIGNED__
"i386" __i386__
"arm" __arm__
"aarch64" __aarch64__
"windows" _WIN32
"clang" __clang__
;
