import {
  Admin,
  AutocompleteInput,
  BooleanField,
  BooleanInput,
  Datagrid,
  DateField,
  DateInput,
  Edit,
  EditButton,
  List,
  NumberField,
  NumberInput,
  ReferenceField,
  ReferenceInput,
  required,
  Resource,
  SearchInput,
  SelectInput,
  SimpleForm,
  TextField,
  TextInput,
} from 'react-admin';
import { ask, save } from '../client.js';
import { STATUSES } from '../records.js';

const dataProvider = {
  getList: (resource, { pagination }) => ask(resource, pagination),
  getMany: (resource, { ids }) => ask(resource, { ids }),
  getOne: (resource, { id }) => ask(`${resource}/${id}`),
  update: (resource, { id, data }) => save(`${resource}/${id}`, data),
};

const statuses = STATUSES.map((id) => ({ id, name: id }));
const filters = [<SearchInput source="q" alwaysOn />, <SelectInput source="status" choices={statuses} />];

function PostList() {
  return (
    <List filters={filters} perPage={25}>
      <Datagrid>
        <TextField source="id" />
        <TextField source="title" />
        <ReferenceField source="authorId" reference="authors" />
        <TextField source="status" />
        <NumberField source="views" />
        <BooleanField source="featured" />
        <DateField source="date" />
        <EditButton />
      </Datagrid>
    </List>
  );
}

function PostEdit() {
  return (
    <Edit mutationMode="pessimistic">
      <SimpleForm>
        <TextInput source="title" validate={required()} />
        <TextInput source="body" multiline />
        <ReferenceInput source="authorId" reference="authors">
          <AutocompleteInput />
        </ReferenceInput>
        <SelectInput source="status" choices={statuses} />
        <NumberInput source="views" />
        <DateInput source="date" />
        <BooleanInput source="featured" />
      </SimpleForm>
    </Edit>
  );
}

export function App() {
  return (
    <Admin dataProvider={dataProvider} disableTelemetry>
      <Resource name="posts" list={PostList} edit={PostEdit} />
      <Resource name="authors" recordRepresentation="name" />
    </Admin>
  );
}
