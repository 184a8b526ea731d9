package io.multiqueue.datasets.read.osm;

import com.google.common.primitives.ImmutableLongArray;
import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A protocol buffer, whose fields are asked for by number. The library with generated classes for
 * PBF is no named module, and so cannot be required by one that is published.
 */
final class Message {
  /** A number, or else bytes. */
  private record Field(int number, long value, @Nullable ByteString bytes) {}

  private final List<Field> fields = new ArrayList<>();

  Message(ByteString encoded) throws IOException {
    CodedInputStream in = encoded.newCodedInput();
    in.enableAliasing(true);
    for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
      int number = WireFormat.getTagFieldNumber(tag);
      switch (WireFormat.getTagWireType(tag)) {
        case WireFormat.WIRETYPE_VARINT -> fields.add(new Field(number, in.readInt64(), null));
        case WireFormat.WIRETYPE_LENGTH_DELIMITED ->
            fields.add(new Field(number, 0, in.readBytes()));
        default -> in.skipField(tag);
      }
    }
  }

  /** Returns the values of a field that holds bytes, text or messages. */
  List<ByteString> all(int number) {
    List<ByteString> values = new ArrayList<>();
    for (Field field : fields) {
      if (field.number() == number && field.bytes() != null) {
        values.add(field.bytes());
      }
    }
    return values;
  }

  /** Returns the value of such a field that must be there. */
  ByteString one(int number) throws InvalidProtocolBufferException {
    List<ByteString> values = all(number);
    if (values.isEmpty()) {
      throw new InvalidProtocolBufferException("field " + number + " is missing");
    }
    return values.get(values.size() - 1);
  }

  long number(int number, long byDefault) throws IOException {
    long[] values = numbers(number);
    return values.length == 0 ? byDefault : values[values.length - 1];
  }

  /** Returns the values of a field of numbers, whether or not they are packed. */
  long[] numbers(int number) throws IOException {
    ImmutableLongArray.Builder values = ImmutableLongArray.builder();
    for (Field field : fields) {
      if (field.number() == number && field.bytes() == null) {
        values.add(field.value());
      } else if (field.number() == number && field.bytes() != null) {
        for (CodedInputStream in = field.bytes().newCodedInput(); !in.isAtEnd(); ) {
          values.add(in.readInt64());
        }
      }
    }
    return values.build().toArray();
  }

  /** Returns signed numbers of which each is stored as its difference from the one before. */
  long[] sums(int number) throws IOException {
    long[] values = numbers(number);
    for (int i = 0; i < values.length; i++) {
      values[i] = CodedInputStream.decodeZigZag64(values[i]) + (i == 0 ? 0 : values[i - 1]);
    }
    return values;
  }
}
